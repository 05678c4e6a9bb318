<script setup lang="ts">
import { FORMATS, type OutputFormat } from "../model";
import type { Download } from "../page/playground";
import { formatDistance } from "../wording";
import IssueList from "./IssueList.vue";

const INTERVALS_METERS = [100, 200, 250, 500, 1000, 2000, 5000, 10_000, 25_000, 50_000];

defineProps<{ hasTrack: boolean; isValid: boolean; intervalMeters?: number; download?: Download }>();
const emit = defineEmits<{ interval: [meters: number | undefined]; download: [format: OutputFormat] }>();

function chooseInterval({ target }: Event): void {
  emit("interval", Number((target as HTMLSelectElement).value) || undefined);
}
</script>

<template>
  <section aria-label="Download">
    <label v-if="hasTrack" class="pg-interval">
      Distance markers
      <select class="pg-button" :value="intervalMeters ?? 0" @change="chooseInterval">
        <option value="0">As in the file</option>
        <option v-for="meters in INTERVALS_METERS" :key="meters" :value="meters">
          Every {{ formatDistance(meters) }}
        </option>
      </select>
    </label>
    <h3>Download as</h3>
    <div class="pg-buttons">
      <button
        v-for="({ title }, format) in FORMATS"
        :key="format"
        type="button"
        class="pg-button"
        :disabled="!isValid"
        @click="emit('download', format)"
      >
        {{ title }}
      </button>
    </div>
    <p v-if="!isValid" class="pg-note pg-outcome">
      This is not valid GeoJSON. Mend its errors, or let <code>geoferry fix</code> keep what it can.
    </p>
    <div aria-live="polite">
      <div v-if="download" class="pg-outcome">
        <template v-if="download.isSaved">
          <p class="pg-note">Saved {{ download.name }}. The command writes the same:</p>
          <samp>{{ download.command }}</samp>
        </template>
        <p v-else class="pg-note">{{ download.name }} cannot be written.</p>
        <IssueList :issues="download.issues" />
      </div>
    </div>
  </section>
</template>

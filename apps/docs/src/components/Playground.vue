<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, watch } from "vue";
import { EXAMPLES } from "../examples/examples";
import { Playground } from "../page/playground";
import { useFileEvents } from "../page/use-file-events";
import "../styles/page.css";
import Downloads from "./Downloads.vue";
import FileReport from "./FileReport.vue";
import MapPanel from "./MapPanel.vue";
import ProfileChart from "./ProfileChart.vue";
import SourceBar from "./SourceBar.vue";

const playground = new Playground();
const { state } = playground;
const content = computed(() => state.report?.content);
/** The sample of the profile that both the map and the chart point at. */
const pointed = ref<number>();
const isDragging = useFileEvents((files) => playground.openFiles(files));

const hints = computed(() => [
  ...state.notices,
  ...state.overlays.filter(({ image }) => !image).map(({ fileName }) => `Drop ${fileName} here to see the overlay.`),
]);

watch(content, () => {
  pointed.value = undefined;
});
onMounted(() => playground.openExample(EXAMPLES[0]));
onUnmounted(() => playground.close());
</script>

<template>
  <main class="pg" :aria-busy="state.activity !== ''">
    <SourceBar
      :example="state.example"
      @files="playground.openFiles($event)"
      @example="playground.openExample($event)"
    />
    <div class="pg-stage">
      <MapPanel
        v-model:pointed="pointed"
        :report="state.report"
        :overlays="state.overlays"
        :interval-meters="state.intervalMeters"
        :markers-in="playground.markersIn"
        :activity="state.activity"
        :hints="hints"
      />
      <ProfileChart v-if="content?.scene.profile.length" v-model:pointed="pointed" :samples="content.scene.profile" />
    </div>
    <div class="pg-side">
      <FileReport v-if="state.report" :report="state.report">
        <Downloads
          v-if="content"
          :has-track="content.scene.hasTrack"
          :is-valid="content.isValid"
          :interval-meters="state.intervalMeters"
          :download="state.download"
          @interval="playground.setMarkerInterval($event)"
          @download="playground.download($event)"
        />
      </FileReport>
      <p class="pg-credit">
        Marker icons by <a href="https://fontawesome.com" target="_blank" rel="noreferrer">Font Awesome</a>, under
        <a href="https://creativecommons.org/licenses/by/4.0/" target="_blank" rel="noreferrer">CC BY 4.0</a>. Map by
        <a href="https://leafletjs.com" target="_blank" rel="noreferrer">Leaflet</a>.
      </p>
    </div>
    <div v-if="isDragging" class="pg-drop">Drop GPX, GeoJSON, a layer or its image</div>
  </main>
</template>

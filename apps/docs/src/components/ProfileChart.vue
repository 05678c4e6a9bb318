<script setup lang="ts">
import { computed } from "vue";
import type { Sample } from "../model";
import { chartOf, describeSample, indexAtPercent, percentAlong } from "../profile/chart";
import "../styles/profile.css";

const { samples } = defineProps<{ samples: Sample[] }>();
const pointed = defineModel<number>("pointed");

const chart = computed(() => chartOf(samples));
const sample = computed(() => samples[pointed.value ?? -1]);

function followPointer({ currentTarget, clientX }: PointerEvent): void {
  const { left, width } = (currentTarget as Element).getBoundingClientRect();
  pointed.value = indexAtPercent(samples, (100 * (clientX - left)) / width);
}

function followKeys({ target }: Event): void {
  pointed.value = (target as HTMLInputElement).valueAsNumber;
}

/** A finger leaves as soon as it is lifted, and the reading should stay. */
function release(event: Event): void {
  if ((event as PointerEvent).pointerType !== "touch") pointed.value = undefined;
}
</script>

<template>
  <section class="pg-profile" aria-label="Profile">
    <div class="pg-legend">
      <span v-if="chart.elevation" class="pg-elevation">Elevation, m</span>
      <span v-if="chart.heart" class="pg-heart">Heart rate, bpm</span>
      <span class="pg-reading">{{ sample ? describeSample(sample) : "" }}</span>
    </div>
    <div class="pg-plot" @pointerdown="followPointer" @pointermove="followPointer" @pointerleave="release">
      <div aria-hidden="true">
        <span
          v-for="{ label, percent } in chart.elevation?.ticks"
          :key="percent"
          class="pg-tick pg-elevation"
          :style="{ top: `${percent}%` }"
          >{{
            label
          }}</span
        >
        <span
          v-for="{ label, percent } in chart.heart?.ticks"
          :key="percent"
          class="pg-tick pg-heart"
          :style="{ top: `${percent}%` }"
          >{{
            label
          }}</span
        >
        <span
          v-for="{ label, percent } in chart.distanceTicks"
          :key="percent"
          class="pg-distance"
          :style="{ left: `${percent}%` }"
          >{{
            label
          }}</span
        >
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path
          v-for="{ percent } in (chart.elevation ?? chart.heart)?.ticks"
          :key="percent"
          class="pg-rule"
          :d="`M0,${percent}H100`"
        />
        <path v-if="chart.elevation" class="pg-elevation pg-fill" :d="chart.elevation.area" />
        <path v-if="chart.elevation" class="pg-elevation" :d="chart.elevation.line" />
        <path v-if="chart.heart" class="pg-heart" :d="chart.heart.line" />
        <path v-if="sample" class="pg-needle" :d="`M${percentAlong(samples, sample)},0V100`" />
      </svg>
      <input
        type="range"
        aria-label="Place along the track"
        :aria-valuetext="sample && describeSample(sample)"
        :max="samples.length - 1"
        :value="pointed ?? 0"
        @input="followKeys"
        @focus="followKeys"
        @blur="release"
      >
    </div>
  </section>
</template>

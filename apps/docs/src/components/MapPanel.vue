<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch, watchEffect } from "vue";
import type { MapEvents, MapView } from "../map/map-view";
import type { Overlay, Report } from "../model";
import "../styles/map.css";
import { formatCount } from "../wording";

const props = defineProps<{
  report?: Report;
  overlays: Overlay[];
  intervalMeters?: number;
  markersIn: MapEvents["markersIn"];
  activity: string;
  hints: string[];
}>();
const pointed = defineModel<number>("pointed");

const container = useTemplateRef<HTMLElement>("container");
const view = shallowRef<MapView>();
const hasTiles = ref(false);
const hiddenCount = ref(0);
const scene = computed(() => props.report?.content?.scene);

onMounted(async () => {
  const { MapView } = await import("../map/map-view");
  if (!container.value) return;
  view.value = new MapView(container.value, {
    markersIn: props.markersIn,
    onHiddenMarkers(count: number): void {
      hiddenCount.value = count;
    },
    onPoint(index: number | undefined): void {
      pointed.value = index;
    },
  });
});
onUnmounted(() => view.value?.remove());

// After the page is laid out, since the profile takes some of the map's height.
watch([view, scene], () => view.value?.showScene(scene.value), { flush: "post" });
watch(
  () => props.intervalMeters,
  () => view.value?.replaceMarkers(),
);
watchEffect(() => view.value?.showOverlays(props.overlays));
watchEffect(() => view.value?.showTiles(hasTiles.value));
watchEffect(() => view.value?.showCursor(scene.value?.profile[pointed.value ?? -1]?.place));
</script>

<template>
  <div class="pg-map-panel" :class="{ 'pg-has-tiles': hasTiles }">
    <div class="pg-map-tools">
      <button type="button" class="pg-button" :disabled="!scene?.box" @click="view?.fit()">Show all</button>
      <label class="pg-button" title="OpenStreetMap's servers then see which area you look at">
        <input v-model="hasTiles" type="checkbox">
        Load OpenStreetMap tiles
      </label>
    </div>
    <section ref="container" class="pg-map" aria-label="Map"></section>
    <div class="pg-messages" role="status">
      <p v-if="activity" class="pg-activity">{{ activity }}…</p>
      <p v-else-if="report && !scene">This file cannot be read. Its issues say why.</p>
      <p v-else-if="report && !scene?.box">Nothing in this file has a place on the map.</p>
      <p v-for="hint in hints" :key="hint">{{ hint }}</p>
      <p v-if="hiddenCount > 0">Zoom in to see {{ formatCount(hiddenCount, "more marker") }}.</p>
    </div>
  </div>
</template>

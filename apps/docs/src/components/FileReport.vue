<script setup lang="ts">
import { FORMATS, type Report } from "../model";
import "../styles/report.css";
import { formatBytes } from "../wording";
import IssueList from "./IssueList.vue";

defineProps<{ report: Report }>();
</script>

<template>
  <section aria-label="File">
    <h2 class="pg-title">{{ report.content?.title ?? report.fileName }}</h2>
    <p class="pg-note">
      {{ report.fileName }} · {{ report.content ? FORMATS[report.content.format].title : "not read" }} ·
      {{ formatBytes(report.byteCount) }}
      <span v-if="report.issues.length === 0" class="pg-clean">no issues</span>
    </p>
  </section>
  <section v-if="report.issues.length > 0" aria-label="Issues">
    <h3>Issues</h3>
    <IssueList :issues="report.issues" />
  </section>
  <section v-if="report.content?.statistics.length" aria-label="Statistics">
    <dl class="pg-figures">
      <div v-for="{ label, text } in report.content.statistics" :key="label">
        <dt>{{ label }}</dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
  </section>
  <slot />
  <section v-if="report.content?.metadata.length" aria-label="Metadata">
    <h3>Metadata</h3>
    <dl class="pg-facts">
      <template v-for="({ label, text, href }, index) in report.content.metadata" :key="index">
        <dt>{{ label }}</dt>
        <dd v-if="href"><a :href="href" target="_blank" rel="noreferrer">{{ text }}</a></dd>
        <dd v-else>{{ text }}</dd>
      </template>
    </dl>
  </section>
</template>

<script setup lang="ts">
import type { ShownIssue } from "../model";
import { formatNumber } from "../wording";

defineProps<{ issues: ShownIssue[] }>();

function placeOf({ line, column, path }: ShownIssue): string {
  if (line === undefined) return path?.join(".") ?? "";
  return column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
}
</script>

<template>
  <ul class="pg-issues">
    <li v-for="(issue, index) in issues" :key="index" :class="`pg-${issue.severity}`">
      <p class="pg-issue-head">
        <strong>{{ issue.severity }}</strong> <span>{{ placeOf(issue) }}</span> <code>{{ issue.code }}</code>
      </p>
      <p>{{ issue.message }}</p>
      <samp v-if="issue.excerpt">{{ issue.excerpt }}</samp>
      <p v-if="issue.moreCount" class="pg-note">And {{ formatNumber(issue.moreCount) }} more of this kind.</p>
    </li>
  </ul>
</template>

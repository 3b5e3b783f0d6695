<script setup lang="ts">
import { Trans, useTranslator } from 'anyintl/vue';

// Its messages are fetched when it is first shown.
const t = useTranslator('terms');
</script>

<template>
  <h1>{{ t('title') }}</h1>
  <p>
    <Trans id="terms.text">
      <template #strong="{ children }"><strong>{{ children }}</strong></template>
      <template #br><br /></template>
    </Trans>
  </p>
  <a href="#cart">{{ t('back') }}</a>
</template>

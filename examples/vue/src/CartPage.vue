<script setup lang="ts">
import { Trans, useTranslator } from 'anyintl/vue';

const PRICE = 1249.5;
const DELIVERY = new Date(2027, 2, 15);

const count = defineModel<number>({ required: true });
const t = useTranslator('cart');
</script>

<template>
  <h1>{{ t('title') }}</h1>
  <div class="line">
    <p>{{ t('items', { count }) }}</p>
    <button type="button" :disabled="!count" @click="count--">{{ t('remove') }}</button>
    <button type="button" @click="count++">{{ t('add') }}</button>
  </div>
  <p>{{ t('total', { total: count * PRICE }) }}</p>
  <p>{{ t('delivery', { day: DELIVERY }) }}</p>
  <p>
    <Trans id="cart.accept">
      <template #a="{ children }"><a href="#terms">{{ children }}</a></template>
    </Trans>
  </p>
</template>

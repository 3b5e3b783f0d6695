<script setup lang="ts">
import { useLocale } from 'anyintl/vue';
import { ref } from 'vue';
import CartPage from './CartPage.vue';
import { currentPage, FAILED, LANGUAGES, remember } from './language.js';
import TermsPage from './TermsPage.vue';

const props = defineProps<{ hadFailure: boolean }>();
const { locale, setLocale } = useLocale();
const count = ref(1);
const page = ref(currentPage());
const hasFailed = ref(props.hadFailure);

addEventListener('hashchange', () => {
  page.value = currentPage();
});
addEventListener(FAILED, () => {
  hasFailed.value = true;
});

async function choose(language: string): Promise<void> {
  hasFailed.value = false;
  if (await setLocale(language)) remember(language);
}
</script>

<template>
  <main>
    <nav>
      <button v-for="(name, code) in LANGUAGES" :key="code" type="button" :lang="code" :aria-pressed="locale.startsWith(code)" @click="choose(code)">
        {{ name }}
      </button>
    </nav>
    <div v-if="hasFailed" role="alert">{{ $t('failed') }}</div>
    <TermsPage v-if="page === 'terms'" />
    <CartPage v-else v-model="count" />
  </main>
</template>

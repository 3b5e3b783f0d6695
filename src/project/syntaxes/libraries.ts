/** Packages that tell which syntax an app's messages are in. A plugin that changes a library's syntax comes first. */
export const LIBRARIES: readonly (readonly [syntax: string, packages: readonly string[]])[] = [
  ['icu', ['i18next-icu', 'ngx-translate-messageformat-compiler', '@jsverse/transloco-messageformat']],
  ['vue', ['vue-i18n', 'petite-vue-i18n', '@nuxtjs/i18n', 'nuxt-i18n', '@intlify/unplugin-vue-i18n']],
  ['i18next', ['i18next', 'react-i18next', 'next-i18next', 'i18next-vue', 'remix-i18next']],
  ['icu', ['react-intl', 'next-intl', 'use-intl', 'vue-intl', 'ember-intl', 'svelte-i18n', '@formatjs/intl']],
  ['lingui', ['@lingui/core', '@lingui/react', '@lingui/macro', '@lingui/cli']],
  ['paraglide', ['@inlang/paraglide-js', '@inlang/paraglide-sveltekit', '@inlang/paraglide-next']],
  ['rails', ['i18n-js']],
  ['icu', ['intl-messageformat', '@messageformat/core', 'format-message']],
];

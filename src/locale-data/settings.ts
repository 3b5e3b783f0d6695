/** What `configure` was told. Undefined means: ask the host. */
export const settings: { locale: string | undefined; timeZone: string | undefined } = {
  locale: undefined,
  timeZone: undefined,
};

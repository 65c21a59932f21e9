/// <reference types="vite/client" />

declare module 'virtual:api' {
  const api: import('./docs/api').Api;
  export default api;
}

export default {
  cacheComponents: process.env.CACHE_COMPONENTS === 'on',
  // The check for upgrades would use the network.
  experimental: { agentUpgrade: false },
};

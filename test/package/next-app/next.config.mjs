export default {
  // The check for upgrades would use the network.
  experimental: { agentUpgrade: false },
};

// The app's bundler replaces this, and with it drops every development warning from production.
declare const process: { env: { NODE_ENV?: string } };

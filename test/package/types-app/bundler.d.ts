// An app gets this from its bundler's typings.
declare module '*.css' {}

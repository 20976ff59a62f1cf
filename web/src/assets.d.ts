// What the bundler lets a module import besides JavaScript.

declare module "*.css";

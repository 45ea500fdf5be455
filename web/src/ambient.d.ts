// The bundler turns an imported style sheet into part of main.css.
declare module "*.css";

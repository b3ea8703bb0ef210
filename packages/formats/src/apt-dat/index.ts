export { drawAptDat } from "./draw-apt-dat.ts";

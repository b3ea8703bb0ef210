"use client";
export { SharedPage as default } from "../../sharing/shared-page.tsx";

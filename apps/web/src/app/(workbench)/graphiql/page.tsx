"use client";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Loading } from "../../../components/states.tsx";

const Explorer = dynamic(() => import("../../../explorer/explorer.tsx"), {
  ssr: false,
  loading: () => <Loading what="the API explorer" />,
});

export default function ExplorerPage(): ReactNode {
  return <Explorer />;
}

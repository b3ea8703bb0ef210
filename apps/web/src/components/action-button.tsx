import { Button, type ButtonProps } from "@mantine/core";
import type { ReactNode } from "react";
import { useAction } from "./use-submit.ts";

export function ActionButton({
  action,
  ...props
}: ButtonProps & { action: () => Promise<unknown> }): ReactNode {
  const { busy, perform } = useAction();
  return <Button {...props} loading={busy} onClick={() => perform(action)} />;
}

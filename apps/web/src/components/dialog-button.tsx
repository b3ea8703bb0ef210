import { Button, type ButtonProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { type ReactNode, useRef } from "react";
import type { Dialog } from "./actions-menu.tsx";

export function DialogButton({ dialog, ...props }: ButtonProps & { dialog: Dialog }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  // A dialog that is unmounted cannot give the focus back by itself.
  const [opened, { open, close }] = useDisclosure(false, {
    onClose: () => setTimeout(() => button.current?.focus()),
  });
  return (
    <>
      <Button {...props} ref={button} onClick={open} />
      {opened && dialog(close)}
    </>
  );
}

import { useWindowEvent } from "@mantine/hooks";
import { useRef } from "react";

/** Paper is white. Our colours turn light for it in CSS, but Mantine's controls follow only this attribute. */
export function useLightPrint(): void {
  const onScreen = useRef<string>(undefined);
  useWindowEvent("beforeprint", () => {
    const { dataset } = document.documentElement;
    onScreen.current ??= dataset.mantineColorScheme;
    dataset.mantineColorScheme = "light";
  });
  useWindowEvent("afterprint", () => {
    if (onScreen.current) document.documentElement.dataset.mantineColorScheme = onScreen.current;
    onScreen.current = undefined;
  });
}

import { useEffect } from "react";

/** Paper is white. Our colours turn light for it in CSS, but Mantine's controls follow only this attribute. */
export function useLightPrint(): void {
  useEffect(() => {
    const { dataset } = document.documentElement;
    let onScreen: string | undefined;
    const mounted = new AbortController();
    const toPaper = (): void => {
      onScreen ??= dataset.mantineColorScheme;
      dataset.mantineColorScheme = "light";
    };
    const toScreen = (): void => {
      if (onScreen) dataset.mantineColorScheme = onScreen;
      onScreen = undefined;
    };
    addEventListener("beforeprint", toPaper, { signal: mounted.signal });
    addEventListener("afterprint", toScreen, { signal: mounted.signal });
    return () => mounted.abort();
  }, []);
}

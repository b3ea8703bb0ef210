import type { CSSProperties, ReactNode } from "react";
import classes from "./components.module.css";

/** Panels two abreast. An odd one out takes the whole width. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.columns}>{children}</div>;
}

/** A wide first child, and a narrow second one beside it. */
export function WithAside({ width = "320px", children }: { width?: string; children: ReactNode }): ReactNode {
  return (
    <div className={classes.withAside} style={{ "--aside": width } as CSSProperties}>
      {children}
    </div>
  );
}

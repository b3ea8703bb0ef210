import { ActionIcon, Menu, Stack } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import * as Plot from "@observablehq/plot";
import { Download } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Panel } from "../components/panel.tsx";
import { type CsvRow, saveFile, toCsv } from "./download.ts";
import { Legend, type LegendEntry } from "./legend.tsx";
import { standaloneSvg } from "./standalone-svg.ts";

/** A chart as plain data: what is drawn, and the same numbers for the CSV file. */
export interface Figure {
  readonly title: string;
  /** How to read it, for someone new to the method. */
  readonly description: string;
  readonly legend?: readonly LegendEntry[];
  readonly rows: readonly CsvRow[];
  readonly plot: Plot.PlotOptions;
}

interface ChartProps {
  readonly figure: Figure;
  readonly controls?: ReactNode;
  /** Called on a click, with the datum whose tooltip is showing. */
  readonly onPick?: (datum: unknown) => void;
}

const DEFAULT_HEIGHT = 240;
const STYLE = "font: 11px var(--mantine-font-family); overflow: visible; --plot-background: var(--panel)";

export function Chart({ figure, controls, onPick }: ChartProps): ReactNode {
  const { title, description, legend = [], rows, plot } = figure;
  const { ref, width } = useElementSize<HTMLDivElement>();
  const drawn = useRef<(SVGSVGElement & Plot.Plot) | null>(null);
  const holder = useRef<HTMLDivElement>(null);
  const height = plot.height ?? DEFAULT_HEIGHT;

  useEffect(() => {
    if (width === 0) return;
    const svg = Plot.plot({
      marginTop: 26,
      marginBottom: 38,
      marginLeft: 44,
      marginRight: 16,
      style: STYLE,
      ...plot,
      width,
      height,
      x: { labelAnchor: "center", labelArrow: "none", ...plot.x },
      y: { grid: true, labelArrow: "none", tickSize: 0, ...plot.y },
    }) as SVGSVGElement & Plot.Plot;
    drawn.current = svg;
    holder.current?.replaceChildren(svg);
  }, [plot, width, height]);

  const saveSvg = (): void => {
    if (drawn.current) saveFile(title, "svg", standaloneSvg(drawn.current, title, legend));
  };
  const pick = (): void => {
    if (drawn.current?.value) onPick?.(drawn.current.value);
  };
  const actions = (
    <>
      {controls}
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon aria-label={`Download ${title}`}>
            <Download size={15} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={saveSvg}>Picture (SVG)</Menu.Item>
          <Menu.Item onClick={() => saveFile(title, "csv", toCsv(rows))}>Data (CSV)</Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );

  return (
    <Panel title={title} description={description} actions={actions}>
      <Stack gap={6} h="100%" justify="flex-end">
        {legend.length > 0 && <Legend entries={legend} />}
        <div ref={ref} role="img" aria-label={`Chart: ${title}`} style={{ minHeight: height }}>
          <div ref={holder} aria-hidden onClick={pick} />
        </div>
      </Stack>
    </Panel>
  );
}

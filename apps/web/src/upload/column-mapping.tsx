import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { DataTable } from "../components/data-table.tsx";
import { ChoiceField } from "../components/fields.tsx";
import type { Options, Preview } from "./traffic-query.ts";

interface ColumnMappingProps {
  readonly preview: Preview;
  readonly options: Options;
  readonly onChange: (options: Options) => void;
}

/** The file's first rows, under a choice of what each column holds. */
export function ColumnMapping({
  preview: { columns, sampleRows, mapping },
  options,
  onChange,
}: ColumnMappingProps): ReactNode {
  const corrections = options.mapping ?? [];
  // A correction shows at once, before the server has read the file again.
  const current = mapping.map((entry) => ({
    ...entry,
    ...corrections.find(({ field }) => field === entry.field),
  }));
  const choices = [
    { value: "", label: "Not used" },
    ...mapping
      .map(({ field, label }) => ({ value: field as string, label }))
      .sort((a, b) => a.label.localeCompare(b.label)),
  ];
  const assign = (column: string, chosen: string): void => {
    const changes = current.flatMap(({ field, column: held }): NonNullable<Options["mapping"]> => {
      if (field === chosen) return [{ field, column }];
      return held === column ? [{ field, column: null }] : [];
    });
    onChange({
      ...options,
      mapping: [
        ...corrections.filter(({ field }) => !changes.some((change) => change.field === field)),
        ...changes,
      ],
    });
  };
  return (
    <DataTable
      label="First rows of the file"
      rows={sampleRows.slice(0, 5)}
      columns={[
        { header: "Line", cell: ({ line }) => line },
        ...columns.map((column, index) => {
          const field = current.find((entry) => entry.column === column)?.field ?? "";
          return {
            header: (
              <ChoiceField
                size="xs"
                w={168}
                label={column}
                choices={choices}
                value={field}
                onChange={(chosen) => assign(column, chosen)}
              />
            ),
            cell: ({ cells }: Preview["sampleRows"][number]) => (
              <Text inherit truncate maw={168} c={field ? undefined : "dimmed"}>
                {cells[index]}
              </Text>
            ),
          };
        }),
      ]}
    />
  );
}

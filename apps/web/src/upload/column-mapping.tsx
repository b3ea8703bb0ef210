import { SimpleGrid, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { ChoiceField } from "../components/fields.tsx";
import { NO_VALUE } from "../format/quantities.ts";
import type { Options, Preview } from "./traffic-query.ts";

interface ColumnMappingProps {
  readonly preview: Preview;
  readonly options: Options;
  readonly onChange: (options: Options) => void;
}

/** Each column of the file, with a choice of what it holds and its first values. */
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
  const fields = mapping
    .map(({ field, label }) => ({ value: field as string, label }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const assign = (column: string, chosen: string): void => {
    const changes = current.flatMap(({ field, column: held }): typeof corrections => {
      if (field === chosen) return [{ field, column }];
      return held === column ? [{ field, column: null }] : [];
    });
    const untouched = corrections.filter(({ field }) => !changes.some((change) => change.field === field));
    onChange({ ...options, mapping: [...untouched, ...changes] });
  };
  return (
    <>
      <Title order={3} mt="md" mb={4}>
        What each column holds
      </Title>
      <SimpleGrid cols={4} spacing="sm" verticalSpacing={6}>
        {columns.map((column, index) => {
          const field = current.find((entry) => entry.column === column)?.field ?? "";
          return (
            <div key={index} style={{ minWidth: 0 }}>
              <ChoiceField
                size="xs"
                label={column}
                variant={field ? "default" : "filled"}
                choices={[{ value: "", label: "Not used" }, ...fields]}
                value={field}
                onChange={(chosen) => assign(column, chosen)}
              />
              <Text size="xs" c="dimmed" truncate mt={2}>
                {sampleRows
                  .slice(0, 5)
                  .map(({ cells }) => cells[index] || NO_VALUE)
                  .join(", ")}
              </Text>
            </div>
          );
        })}
      </SimpleGrid>
    </>
  );
}

import { Button, CopyButton, Group, TextInput } from "@mantine/core";
import type { ReactNode } from "react";

/** A key or a link that the server shows only once. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        flex={1}
        label={label}
        description="Copy it now: it is shown only once."
        value={value}
        readOnly
        onFocus={(event) => event.target.select()}
      />
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <Button h={36} w={80} onClick={copy}>
            {copied ? "Copied" : "Copy"}
          </Button>
        )}
      </CopyButton>
    </Group>
  );
}

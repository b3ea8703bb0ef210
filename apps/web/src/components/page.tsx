import { Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";

interface PageProps {
  readonly title: string;
  readonly badges?: ReactNode;
  readonly description?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, badges, description, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · Offblock`);
  return (
    <Stack gap="md">
      <Stack gap={2}>
        <Group justify="space-between" align="flex-start" wrap="nowrap">
          <Group gap="4px 10px" miw={0} mih={32}>
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          <Group gap="xs" wrap="nowrap" flex="none" className="screen-only">
            {actions}
          </Group>
        </Group>
        {description && (
          <Text size="sm" c="dimmed">
            {description}
          </Text>
        )}
      </Stack>
      {children}
    </Stack>
  );
}

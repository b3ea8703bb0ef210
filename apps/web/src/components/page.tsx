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
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <Stack gap={2} miw={0}>
          <Group gap="4px 10px">
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          {description && (
            <Text size="sm" c="dimmed">
              {description}
            </Text>
          )}
        </Stack>
        <Group gap="xs" wrap="nowrap" flex="none" className="screen-only">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}

process.env.NEXT_TELEMETRY_DISABLED = "1";

/** @type {import("next").NextConfig} */
const config = {
  // The API's server serves the pages as files, so ids travel in the query string.
  output: "export",
  trailingSlash: true,
  // `npm run typecheck` checks the types; a first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  experimental: { optimizePackageImports: ["@mantine/core", "@mantine/hooks"] },
};

export default config;

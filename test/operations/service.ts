import { Launched } from "../cli/offblock.ts";
import { until } from "../support/until.ts";

/** A process of `offblock serve`, or of `offblock worker` with a port. */
export class Service extends Launched {
  url = "";

  /** Waits until it is up, and learns its address. */
  async started(patienceMs?: number) {
    [, this.url] = await this.printed(/(?:running|metrics are) at (\S+)\n/, patienceMs);
    return this;
  }

  /** Throws if a line of standard error is not JSON. */
  get logs(): any[] {
    return this.stderr
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  logged(msg: string, fields: Record<string, unknown> = {}) {
    const wanted = Object.entries({ msg, ...fields });
    return until(() => this.logs.find((log) => wanted.every(([name, value]) => log[name] === value)));
  }

  async status(path: string) {
    const response = await fetch(this.url + path);
    await response.arrayBuffer();
    return response.status;
  }

  async metrics() {
    return (await fetch(`${this.url}/metrics`)).text();
  }
}

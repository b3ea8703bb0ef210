"use client";
import { TrafficDayPage } from "../../../traffic/traffic-day-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(TrafficDayPage);

"use client";
import { AirportPage } from "../../../airports/airport-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(AirportPage);

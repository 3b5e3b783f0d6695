/** Short series for the Sun and Moon, after Meeus, "Astronomical Algorithms". Moments are days since 1970 in UT. */

const J2000 = 10957.5;
const DAYS_IN_CENTURY = 36525;
export const SYNODIC_MONTH = 29.530588861;
/** The mean new moon of 6 January 2000, lunation 0. */
export const FIRST_NEW_MOON = 10962.59766;

function sine(degrees: number): number {
  return Math.sin(((degrees % 360) * Math.PI) / 180);
}

/** Centuries since 2000 for the terms that grow with time, held still where the series no longer mean anything. */
function centuries(moment: number): number {
  return Math.max(-30, Math.min(30, (moment - J2000) / DAYS_IN_CENTURY));
}

/** How far terrestrial time is ahead of UT, in days. */
function deltaT(t: number): number {
  return (32 * (t + 1.8) * (t + 1.8) - 20) / 86400;
}

export function newMoon(lunation: number): number {
  const mean = FIRST_NEW_MOON + SYNODIC_MONTH * lunation;
  const t = centuries(mean);
  const eccentricity = 1 - 0.002516 * t;
  const sun = 2.5534 + 29.1053567 * lunation;
  const moon = 201.5643 + 385.81693528 * lunation + 0.0107582 * t * t;
  const latitude = 2 * (160.7108 + 390.67050284 * lunation - 0.0016118 * t * t);
  const correction =
    -0.4072 * sine(moon) +
    0.01608 * sine(2 * moon) +
    0.01039 * sine(latitude) -
    0.00111 * sine(moon - latitude) -
    0.00057 * sine(moon + latitude) +
    eccentricity *
      (0.17241 * sine(sun) + 0.00739 * sine(moon - sun) - 0.00514 * sine(moon + sun) + 0.00208 * sine(2 * sun));
  return mean + 0.00015437 * t * t + correction - deltaT(t);
}

/** The Sun's apparent longitude in degrees. It is not reduced: it gains 360 a year, and is 720 in March 2001. */
export function solarLongitude(moment: number): number {
  const t = centuries(moment);
  const elapsed = (moment + deltaT(t) - J2000) / DAYS_IN_CENTURY;
  const anomaly = 357.52911 + 35999.05029 * elapsed;
  const centre = (1.914602 - 0.004817 * t) * sine(anomaly) + 0.019993 * sine(2 * anomaly);
  const nutation = -0.00478 * sine(125.04 - 1934.136 * elapsed);
  return 280.46077 + 36000.76983 * elapsed + 0.0003032 * t * t + centre + nutation;
}

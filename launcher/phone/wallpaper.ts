import { html } from 'lit';

/** Dunes by day and by night. The picture is square, and each orientation shows a slice of it. */
export const WALLPAPER = html`<svg
  class="wallpaper"
  viewBox="0 0 900 900"
  preserveAspectRatio="xMidYMid slice"
  aria-hidden="true"
>
  <linearGradient id="sky" x2="0" y2="1">
    <stop class="zenith" />
    <stop class="haze" offset="0.34" />
    <stop class="horizon" offset="0.56" />
  </linearGradient>
  <radialGradient id="glow">
    <stop class="glow" offset="0.2" stop-opacity="0.55" />
    <stop class="glow" offset="1" stop-opacity="0" />
  </radialGradient>
  <path fill="url(#sky)" d="M0 0h900v900H0z" />
  <path
    class="stars"
    d="M575 70h0M628 204h0M520 236h0M300 268h0M372 318h0M440 40h0M630 262h0M150 330h0M70 290h0M740 310h0M840 350h0M280 376h0M455 286h0"
  />
  <circle fill="url(#glow)" cx="548" cy="372" r="170" />
  <circle class="sun" cx="548" cy="372" r="48" />
  <path class="moon" d="M578 112a30 30 0 1 0 36 38 26 26 0 0 1-36-38z" />
  <path class="dune-1" d="M0 470c120-50 220-84 330-62s180 62 290 26 190-40 280-6v472H0z" />
  <path class="dune-2" d="M0 490c110 60 230 50 350 14s200-44 310 0 170 36 240 6v390H0z" />
  <path class="dune-3" d="M0 620c130-60 240-70 350-30s220 50 320 0 160-40 230-20v330H0z" />
  <path class="dune-4" d="M0 690c140 50 250 40 370 6s210-30 310 4 160 20 220 0v200H0z" />
</svg>`;

/// <reference path="../../framework/tooling/vite/client.d.ts" />

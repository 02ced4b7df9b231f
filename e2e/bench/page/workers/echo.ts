let taps = 0;
self.onmessage = () => self.postMessage(`Tap ${++taps}`);

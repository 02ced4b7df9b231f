<resources>
    <string name="app_name">Bricks</string>
    <string name="board">The board. Drag, or use the arrow keys, to move the paddle.</string>
    <string name="score">Score %1$d · Best %2$d</string>
    <string name="play">Play</string>
    <string name="paused">Paused. Carry on</string>
    <string name="again">Play again</string>
</resources>

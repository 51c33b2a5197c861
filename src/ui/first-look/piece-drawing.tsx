import './first-look.css';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { paintScene } from '../../graph/drawing/plain-canvas.ts';
import { StyledScene } from '../../graph/drawing/styled-scene.ts';
import { ask } from '../../state/connection.ts';
import { complain } from '../../state/messages.ts';
import { useSettings } from '../../state/settings.ts';
import { useTheme } from '../../state/theme.ts';
import { runLayout } from '../../workers/run-layout.ts';
import { whole } from '../words.ts';

const FRAME_MS = 12;

async function styledPiece(signal: AbortSignal, onReady: (styled: StyledScene) => void): Promise<void> {
  const { recipe } = useSettings.getState();
  const { drawing, appearance, lineage } = await ask(async (queries) => queries.firstLook.picture(recipe));
  if (!drawing) return;
  await runLayout(drawing.scene, appearance.pies, {
    signal,
    sizes: appearance.nodeSizes,
    lineage,
    onPositions(positions, done) {
      if (!done) return;
      const styled = new StyledScene(drawing.scene, positions, appearance, useTheme.getState());
      // A little in each frame, so that Cancel stays in reach.
      const trace = (): void => {
        if (styled.trace(FRAME_MS)) onReady(styled);
        else if (!signal.aborted) requestAnimationFrame(trace);
      };
      trace();
    },
  });
}

export default function PieceDrawing({ nodes }: { nodes: number }): ReactElement | null {
  const [styled, setStyled] = useState<StyledScene | null>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  useEffect(() => {
    const stop = new AbortController();
    styledPiece(stop.signal, setStyled).catch(complain);
    return () => stop.abort();
  }, []);
  useEffect(() => {
    const element = canvas.current;
    if (!styled || !element) return;
    styled.theme = theme;
    const sizes = new ResizeObserver(() =>
      paintScene(element, styled, styled.fitted(element.clientWidth, element.clientHeight)),
    );
    sizes.observe(element);
    return () => sizes.disconnect();
  }, [styled, theme]);
  if (!styled) return null;
  return (
    <figure className="first-look" aria-label="A first look">
      <canvas ref={canvas} />
      <figcaption className="muted small">
        A first look: {whole(styled.scene.names.length)} of the {whole(nodes)} nodes, analysed on their own.
        The whole network follows.
      </figcaption>
    </figure>
  );
}

package org.septum.workbench.parts;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.jspecify.annotations.Nullable;
import org.septum.session.Jobs;
import org.septum.view.Renderer;
import org.septum.view.Shot;

/** Draws on a thread of its own, always the newest shot, so that the display thread never waits. */
final class RenderLoop implements AutoCloseable {
  /** A picture, and what it is of. */
  record Frame(Shot shot, ImageData pixels) {}

  private record Request(Shot shot, boolean moving) {}

  private final ExecutorService thread = Jobs.thread("septum-renderer");
  private final AtomicReference<@Nullable Request> next = new AtomicReference<>();
  private final Executor display;
  private final Consumer<Frame> onFrame;
  private @Nullable Renderer renderer;

  RenderLoop(Executor display, Consumer<Frame> onFrame, Consumer<String> onFailure) {
    this.display = display;
    this.onFrame = onFrame;
    thread.execute(
        () -> {
          try {
            renderer = Renderer.open();
          } catch (IOException e) {
            display.execute(() -> onFailure.accept(String.valueOf(e.getMessage())));
          }
        });
  }

  /** While the view moves, frames are rougher and quicker. */
  void draw(Shot shot, boolean moving) {
    if (next.getAndSet(new Request(shot, moving)) == null && !thread.isShutdown()) {
      thread.execute(this::drawNext);
    }
  }

  private void drawNext() {
    Request request = next.getAndSet(null);
    if (request != null && renderer != null) {
      BufferedImage image =
          request.moving ? renderer.sketch(request.shot) : renderer.draw(request.shot);
      int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
      ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
      bytes.asIntBuffer().put(pixels);
      Frame frame =
          new Frame(
              request.shot,
              new ImageData(
                  image.getWidth(),
                  image.getHeight(),
                  32,
                  new PaletteData(0xFF0000, 0xFF00, 0xFF),
                  4,
                  bytes.array()));
      display.execute(() -> onFrame.accept(frame));
    }
  }

  @Override
  public void close() {
    next.set(null);
    thread.execute(() -> Optional.ofNullable(renderer).ifPresent(Renderer::close));
    thread.shutdown();
  }
}

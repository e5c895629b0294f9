package org.septum.driver;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Answers one line on standard output for each on standard input, whose words have tabs between
 * them.
 *
 * <ul>
 *   <li>{@code read}: all text that is shown.
 *   <li>{@code where TEXT}: the place and size on the screen of what has that text, or nothing.
 *   <li>{@code menu LABEL...}: chooses an item of the main menu.
 *   <li>{@code offer FILE...}: shows "Files to drag", as a file manager would.
 *   <li>{@code pause}: the longest that the display thread has not answered since the last time, in
 *       ms.
 * </ul>
 */
public final class Driver implements BundleActivator {
  private final AtomicLong longestPause = new AtomicLong();

  @Override
  public void start(BundleContext context) {
    Thread main =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("main"))
            .findFirst()
            .orElseThrow();
    daemon(
        () -> {
          while (Display.findDisplay(main) == null) {
            sleep(50);
          }
          Display display = Display.findDisplay(main);
          daemon(() -> watch(display));
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
              .lines()
              .forEach(
                  line ->
                      System.out.println(
                          "> "
                              + display.syncCall(
                                  () -> answer(display, List.of(line.split("\t", -1))))));
        });
  }

  private static void daemon(Runnable work) {
    Thread thread = new Thread(work, "driver");
    thread.setDaemon(true);
    thread.start();
  }

  private static void sleep(long millis) {
    java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  private void watch(Display display) {
    try {
      while (!display.isDisposed()) {
        long start = System.nanoTime();
        display.syncExec(() -> {});
        longestPause.accumulateAndGet(
            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), Math::max);
        sleep(10);
      }
    } catch (SWTException closed) {
      // The window has gone, and there is nothing more to watch.
    }
  }

  private String answer(Display display, List<String> words) {
    return switch (words.get(0)) {
      case "read" ->
          Sights.of(display).stream()
              .map(Sights.Sight::text)
              .collect(Collectors.joining(" | "))
              .replace("\n", "\\n");
      case "where" ->
          Sights.find(display, words.get(1))
              .map(at -> at.x + " " + at.y + " " + at.width + " " + at.height)
              .orElse("");
      case "menu" ->
          Arrays.stream(display.getShells())
              .map(Shell::getMenuBar)
              .filter(Objects::nonNull)
              .findFirst()
              .map(bar -> choose(bar, words.subList(1, words.size())))
              .orElse("");
      case "offer" -> offer(display, words.subList(1, words.size()));
      default -> String.valueOf(longestPause.getAndSet(0));
    };
  }

  private static String offer(Display display, List<String> files) {
    Shell shell = new Shell(display, SWT.ON_TOP | SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    Label label = new Label(shell, SWT.NONE);
    label.setText("Files to drag");
    DragSource source = new DragSource(label, DND.DROP_COPY | DND.DROP_MOVE);
    source.setTransfer(FileTransfer.getInstance());
    source.addListener(DND.DragSetData, event -> event.data = files.toArray(String[]::new));
    source.addListener(DND.DragEnd, event -> display.asyncExec(shell::dispose));
    shell.setBounds(600, 100, 120, 40);
    shell.open();
    return "offered";
  }

  private static String choose(Menu menu, List<String> labels) {
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      if (item.getText().replaceAll("&|…|\t.*", "").equals(labels.get(0)) && item.isEnabled()) {
        if (labels.size() > 1) {
          return choose(item.getMenu(), labels.subList(1, labels.size()));
        }
        menu.getDisplay().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
        return "chosen";
      }
    }
    return "";
  }

  @Override
  public void stop(BundleContext context) {}
}

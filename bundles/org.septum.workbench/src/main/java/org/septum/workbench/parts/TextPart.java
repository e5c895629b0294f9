package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.septum.session.Problem;
import org.septum.view.Colours;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The model file's text, coloured, with problems marked on their lines. */
public final class TextPart {
  /** A comment, a key, a string or a number, in the order of {@link #LIGHT} and {@link #DARK}. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "((?<!\\S)#.*)|([\\p{L}\\p{N}_.-]+(?=:(?:\\s|$)))|(\"[^\"]*\"|'[^']*')|((?<![\\p{L}\\p{N}_])\\d[\\d.]*(?:[eE][-+]?\\d+)?)");

  private static final int[] LIGHT = {0x7C8590, 0x1D5FB0, 0x2B7D3F, 0xB3560B};
  private static final int[] DARK = {0x8B939E, 0x7FB4F0, 0x8FD19E, 0xF0B070};
  private static final int LONGEST_COLOURED = 5000;

  private final Desk desk;
  private final StyledText editor;
  private final CLabel note;
  private final Map<Integer, Problem> marks = new HashMap<>();
  private boolean following;
  private boolean dark;

  @Inject
  public TextPart(Composite parent, Desk desk) {
    this.desk = desk;
    Layouts.column(parent);
    editor = Layouts.filling(new StyledText(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL));
    editor.setFont(JFaceResources.getTextFont());
    editor.setMargins(0, 6, 6, 6);
    editor.setAlwaysShowScrollBars(false);
    note = new CLabel(parent, SWT.NONE);
    note.setMargins(8, 5, 8, 5);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(note);
    editor.addLineStyleListener(this::style);
    editor.addLineBackgroundListener(
        event ->
            Optional.ofNullable(marks.get(editor.getLineAtOffset(event.lineOffset) + 1))
                .ifPresent(
                    problem ->
                        event.lineBackground =
                            Icons.colour(
                                Colours.mix(paper(), problem.error() ? 0xE0302A : 0xF2B01E, 0.2))));
    editor.addVerifyListener(this::indent);
    editor.addModifyListener(
        event -> {
          if (!following) {
            desk.document.type(editor.getText());
          }
          editor.redraw();
        });
    editor.addCaretListener(event -> explain());
    editor.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            editor.selectAll();
          }
        });
    dark = !desk.isDark();
    Desk.follow(editor, this::recolour, desk.stage.restyled);
    Desk.follow(editor, this::follow, desk.document.changed);
    Desk.follow(editor, this::mark, desk.session.changed);
    Desk.follow(editor, this::goToLine, desk.lineWanted);
  }

  @Focus
  void focus() {
    editor.setFocus();
  }

  private int paper() {
    return dark ? Colours.background(true) : 0xFFFFFF;
  }

  private void recolour() {
    if (dark != desk.isDark()) {
      dark = desk.isDark();
      editor.setBackground(Icons.colour(paper()));
      editor.setForeground(Icons.colour(Colours.ink(dark)));
    }
  }

  /** YAML has no tabs, and a new line starts under the one before. */
  private void indent(VerifyEvent event) {
    if (!following && event.text.equals("\t")) {
      event.text = "  ";
    } else if (!following && (event.text.equals("\n") || event.text.equals("\r\n"))) {
      int line = editor.getLineAtOffset(event.start);
      String before = editor.getLine(line).substring(0, event.start - editor.getOffsetAtLine(line));
      event.text =
          "\n" + " ".repeat(before.length() - before.replaceFirst("^ *(- +)?", "").length());
    }
  }

  /** Replaces only what differs, so that the caret and the scrolling stay. */
  private void follow() {
    String old = editor.getText();
    String next = desk.document.text().toString();
    if (!old.replace("\r\n", "\n").equals(next)) {
      int head = 0;
      int tail = 0;
      int common = Math.min(old.length(), next.length());
      while (head < common && old.charAt(head) == next.charAt(head)) {
        head++;
      }
      while (head + tail < common
          && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)
          && !old.contains("\r")) {
        tail++;
      }
      following = true;
      editor.replaceTextRange(
          head, old.length() - head - tail, next.substring(head, next.length() - tail));
      following = false;
    }
  }

  private void style(LineStyleEvent event) {
    StyleRange gutter = new StyleRange();
    gutter.foreground = Desk.muted();
    gutter.metrics =
        new GlyphMetrics(0, 0, 9 * (String.valueOf(editor.getLineCount()).length() + 2));
    event.bullet = new Bullet(ST.BULLET_NUMBER | ST.BULLET_TEXT, gutter);
    event.bullet.text = " ";
    event.bulletIndex = editor.getLineAtOffset(event.lineOffset);
    event.styles =
        TOKEN
            .matcher(event.lineText.length() > LONGEST_COLOURED ? "" : event.lineText)
            .results()
            .map(
                match -> {
                  int kind =
                      IntStream.range(0, LIGHT.length)
                          .filter(group -> match.start(group + 1) >= 0)
                          .findFirst()
                          .orElseThrow();
                  return new StyleRange(
                      event.lineOffset + match.start(),
                      match.end() - match.start(),
                      Icons.colour((dark ? DARK : LIGHT)[kind]),
                      null);
                })
            .toArray(StyleRange[]::new);
  }

  private void mark() {
    marks.clear();
    desk.session.problems().forEach(problem -> marks.putIfAbsent(problem.line(), problem));
    editor.redraw();
    explain();
  }

  /** Says what is wrong with the file, or else with the caret's line. */
  private void explain() {
    Optional<Problem> problem =
        desk.session
            .failure()
            .or(
                () ->
                    Optional.ofNullable(
                        marks.get(editor.getLineAtOffset(editor.getCaretOffset()) + 1)));
    note.setImage(problem.map(each -> Icons.get(each.error() ? "error" : "problems")).orElse(null));
    note.setText(
        Desk.literal(
            problem
                .map(each -> (each.line() > 0 ? "Line " + each.line() + ": " : "") + each.message())
                .orElse("The model follows the text as you type.")));
  }

  private void goToLine() {
    int line = Math.min(desk.wantedLine(), editor.getLineCount()) - 1;
    if (line >= 0) {
      editor.setSelection(editor.getOffsetAtLine(line));
      editor.setTopIndex(Math.max(0, line - 5));
      editor.setFocus();
    }
  }
}

package org.septum.workbench.desk;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.septum.view.Colours;

/** The bundle's icons, by name. */
public final class Icons {
  private static final Map<String, Image> IMAGES = new HashMap<>();

  private Icons() {}

  public static String uri(String name) {
    return "platform:/plugin/org.septum.workbench/icons/" + name + ".svg";
  }

  public static Image get(String name) {
    return IMAGES.computeIfAbsent(
        name,
        key ->
            kept(
                ImageDescriptor.createFromURL(
                        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"))
                    .createImage()));
  }

  /** A square of a colour, given as {@code 0xRRGGBB}. */
  public static Image swatch(int colour) {
    return IMAGES.computeIfAbsent(
        "#" + colour,
        key -> {
          ImageData data = new ImageData(16, 16, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
          for (int pixel = 0; pixel < 16 * 16; pixel++) {
            int fromMiddle =
                Math.max(Math.abs(2 * (pixel % 16) - 15), Math.abs(2 * (pixel / 16) - 15));
            data.setPixel(
                pixel % 16, pixel / 16, fromMiddle == 11 ? Colours.mix(colour, 0, 0.3) : colour);
            data.setAlpha(pixel % 16, pixel / 16, fromMiddle > 11 ? 0 : 255);
          }
          return kept(new Image(Display.getCurrent(), data));
        });
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  private static Image kept(Image image) {
    Display.getCurrent().disposeExec(image::dispose);
    return image;
  }
}

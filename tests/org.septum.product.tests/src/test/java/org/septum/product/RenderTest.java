package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderTest {
  @TempDir Path folder;

  @Test
  void withoutADisplayItStartsItsOwn() throws Exception {
    Files.writeString(
        folder.resolve("ball.yaml"),
        """
        materials: {leaf: {color: "#00ff00"}}
        parts: [{name: ball, material: leaf, sphere: {center: [0, 0, 0], radius: 1}}]
        """);
    Programs.run(
        folder,
        "env",
        "-u",
        "DISPLAY",
        Programs.ROOT + "/septum",
        "render",
        "ball.yaml",
        "--cut",
        "0,0,0,0,0,1",
        "--view",
        "top",
        "--pixels",
        "300x200",
        "-o",
        "ball.png");
    BufferedImage picture = ImageIO.read(folder.resolve("ball.png").toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(300, 200);
    assertThat(picture.getRGB(150, 100) >> 8 & 255).isGreaterThan(150);
    assertThat(picture.getRGB(150, 100) >> 16 & 255).isLessThan(60);
  }
}

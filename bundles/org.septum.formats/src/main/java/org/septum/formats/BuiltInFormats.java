package org.septum.formats;

import java.util.List;
import org.septum.formats.deck.Abaqus;
import org.septum.formats.deck.Exodus;
import org.septum.formats.deck.Gmsh2;
import org.septum.formats.deck.Gmsh4;
import org.septum.formats.deck.Medit;
import org.septum.formats.deck.Nastran;
import org.septum.formats.deck.VolumeVtu;
import org.septum.formats.msh.MshReader;
import org.septum.formats.read.FileShape;
import org.septum.formats.read.ObjReader;
import org.septum.formats.read.OffReader;
import org.septum.formats.read.PlyReader;
import org.septum.formats.read.StlReader;
import org.septum.formats.read.ThreeMfReader;
import org.septum.formats.saved.SeptumFormat;
import org.septum.formats.write.CsvFormat;
import org.septum.formats.write.MshFormat;
import org.septum.formats.write.ObjFormat;
import org.septum.formats.write.PolyFormat;
import org.septum.formats.write.StlFormat;
import org.septum.formats.write.VtuFormat;
import org.septum.geometry.Internal;
import org.septum.model.spi.Extension;
import org.septum.model.spi.GeometryReader;
import org.septum.model.spi.OutputFormat;
import org.septum.model.spi.Service;
import org.septum.model.spi.ShapeType;

/** The readers and output formats that come with Septum, and the {@code file} shape. */
@Internal
public final class BuiltInFormats implements Extension {
  @Override
  public List<ShapeType> shapeTypes() {
    return List.of(FileShape.TYPE);
  }

  @Override
  public List<GeometryReader> readers() {
    return List.of(
        new StlReader(),
        new ObjReader(),
        new OffReader(),
        new PlyReader(),
        new ThreeMfReader(),
        new MshReader(),
        new SeptumFormat());
  }

  @Override
  public List<OutputFormat> outputFormats() {
    return List.of(
        new VtuFormat(),
        new MshFormat(),
        new PolyFormat(),
        new StlFormat(),
        new ObjFormat(),
        new CsvFormat(),
        new SeptumFormat());
  }

  /** Gmsh's own convention makes {@code .msh2} its format 2.2. */
  @Override
  public List<Service> services() {
    return List.of(
        new Gmsh4(),
        new Gmsh2(),
        new Abaqus(),
        new VolumeVtu(),
        new Medit(),
        new Nastran(),
        new Exodus());
  }
}

package dev.inlay.internal.swing.widget;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;

/** What a message says, which decides its colour and the sign in front of it. */
public enum Tone {
  DESCRIPTION,
  LOCK,
  NOTE,

  /** Something is amiss, but the changes can be applied. */
  WARNING,

  /** The changes cannot be applied until this is mended. */
  ERROR;

  /** The width and the height of the square in which the signs are drawn. */
  private static final double GRID = 12;

  Color color() {
    return switch (this) {
      case DESCRIPTION, LOCK -> Look.muted();
      case NOTE -> Look.accent();
      case WARNING -> Look.warning();
      case ERROR -> Look.error();
    };
  }

  /** Paints the sign, which is one em wide, given its left edge and its vertical middle. */
  public void paintSign(Graphics graphics, int left, double middle) {
    Graphics2D sign = Look.smooth(graphics);
    int size = Look.em(1);
    sign.translate(left, middle - size / 2.0);
    sign.scale(size / GRID, size / GRID);
    sign.setColor(color());
    switch (this) {
      case DESCRIPTION -> {}
      case LOCK -> {
        sign.setStroke(new BasicStroke(1.4f));
        sign.draw(new RoundRectangle2D.Double(3.5, 1, 5, 8, 5, 5));
        sign.fill(new RoundRectangle2D.Double(1.5, 5, 9, 7, 2, 2));
      }
      case NOTE -> paint(sign, new Ellipse2D.Double(0, 0, GRID, GRID), 5, 4.6, 2.4);
      case WARNING ->
          paint(sign, new Polygon(new int[] {6, 12, 0}, new int[] {0, 12, 12}, 3), 4.2, 4, 9.2);
      case ERROR -> paint(sign, new Ellipse2D.Double(0, 0, GRID, GRID), 2.4, 4.6, 8);
    }
    sign.dispose();
  }

  /** Fills a shape, with a bar and a dot on it that make an exclamation mark or an "i". */
  private static void paint(
      Graphics2D sign, Shape shape, double barTop, double barHeight, double dotTop) {
    sign.fill(shape);
    sign.setColor(UIManager.getColor("Panel.background"));
    sign.fill(new Rectangle2D.Double(5.2, barTop, 1.6, barHeight));
    sign.fill(new Rectangle2D.Double(5.2, dotTop, 1.6, 1.6));
  }
}

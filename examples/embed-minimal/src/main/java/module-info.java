/** A program that needs only the core, the circle and the laws. */
module com.example.minimal {
    requires org.runnel.laws;
    requires org.runnel.shapes.circular;
}

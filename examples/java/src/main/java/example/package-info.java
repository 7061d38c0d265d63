/** A program that uses morphosim as a library. */
package example;

"""What else a machine is built of. As the head of a line, these make it ``other``."""

from calc_core.catalogue.words import Words

FASTENERS = Words(
    en="screw, bolt, nut, washer, t nut, tnut, tee nut, slot nut, hammer nut, lock nut, locknut, nyloc, nylock, "
    "hex nut, square nut, wing nut, rivet, stud, standoff, stand off, spacer, shim, insert, pin, dowel, circlip, "
    "ring, o ring, set screw, setscrew, grub screw, cap screw, machine screw, thumbscrew, shcs, bhcs, fhcs, fastener, "
    "threaded rod, threaded bar, studding, spring, magnet, tie, zip tie, ziptie, nail, hardware, key",
    de="Schraube, Mutter, Scheibe, Unterlegscheibe, Nutenstein, Hammermutter, Niete, Bolzen, Stift, Hülse, Ring, "
    "Gewindestange, Gewindeeinsatz, Einsatz, Feder, Magnet, Kabelbinder, Abstandshalter, Distanzstück, Dübel",
    fr="vis, boulon, écrou, rondelle, rivet, goujon, entretoise, goupille, insert, tige filetée, ressort, aimant, "
    "collier, anneau, visserie, cale",
    it="vite, bullone, dado, rondella, rivetto, distanziale, spina, perno, grano, inserto, barra filettata, molla, "
    "magnete, fascetta, anello, viteria",
    es="tornillo, perno, tuerca, arandela, remache, separador, espaciador, pasador, inserto, varilla roscada, muelle, "
    "resorte, imán, imanes, anillo, tornillería, prisionero",
)

MECHANICAL = Words(
    en="bearing, ball bearing, thrust bearing, roller bearing, bushing, coupling, coupler, collar, gear, gearbox, "
    "reducer, sprocket, chain, drag chain, hinge, handle, knob, foot, feet, caster, castor, wheel, extrusion, "
    "profile, v slot, v slot rail, v slot linear rail, c beam, c beam linear rail, din rail, mounting rail, "
    "drawer slide, tube, tubing, pipe, hose, sheet, panel, plate, board, beam, angle, bar, channel, strip, glass, "
    "foam, tape, glue, grease, oil, lubricant, loctite, filament, nozzle, hotend, hot end, heatsink, heat sink, "
    "heatbreak, heater block, heat block, terminal block, fitting, valve, pump, cylinder, spindle, spindle motor, "
    "router, collet, end mill, bit, drill, wrench, screwdriver, torx, o ring belt, tool, lens, mirror, laser, v belt, "
    "flat belt, round belt, conveyor belt, sanding belt, rod end, tie rod, push rod, pushrod, connecting rod, "
    "carbon rod, syringe, needle, filter, gasket, seal, wiper, bellow, brush, pad, mat, sock, spool, fan motor, "
    "milling spindle, router spindle, cooled spindle, vibration motor, micro servo, rc servo, hobby servo, "
    "micro servo motor, brake",
    de="Lager, Kugellager, Rillenkugellager, Axiallager, Buchse, Kupplung, Zahnrad, Zahnräder, Getriebe, Kette, "
    "Scharnier, Griff, Knopf, Fuß, Füße, Profil, Hutschiene, DIN-Schiene, Rohr, Schlauch, Blech, Platte, Winkel, "
    "Leiste, Glas, Band, Kleber, Fett, Düse, Kühlkörper, Ventil, Pumpe, Zylinder, Frässpindel, Spindelmotor, "
    "Fräsmotor, Fräser, Bohrer, Werkzeug, Linse, Spiegel, Keilriemen, Dichtung, Abstreifer, Faltenbalg, Bremse, "
    "Heizblock",
    fr="roulement, roulement à billes, accouplement, coupleur, engrenage, réducteur, chaîne, charnière, poignée, "
    "pied, profilé, rail din, tube, tuyau, tôle, plaque, panneau, équerre, cornière, verre, ruban, colle, graisse, "
    "buse, dissipateur, pompe, vérin, broche, fraise, outil, lentille, miroir, joint, soufflet, frein",
    it="cuscinetto, cuscinetto a sfere, giunto, accoppiatore, ingranaggio, riduttore, catena, cerniera, maniglia, "
    "piedino, profilato, profilo, guida din, barra din, tubo, lamiera, piastra, pannello, angolare, squadretta, "
    "vetro, nastro, colla, grasso, ugello, dissipatore, pompa, mandrino, elettromandrino, fresa, lente, specchio, "
    "guarnizione",
    es="motor husillo, motor de husillo, rodamiento, cojinete, acoplamiento, acople, acoplador, engranaje, reductor, "
    "cadena, bisagra, pata, perfil, carril din, riel din, tubo, manguera, chapa, placa, escuadra, ángulo, vidrio, "
    "cristal, cinta, pegamento, grasa, boquilla, disipador, bomba, fresa, lente, espejo, junta, freno",
)

ELECTRICAL = Words(
    en="driver, stepper drive, servo drive, motor drive, controller, control, shield, pcb, mainboard, motherboard, "
    "arduino, raspberry, cable, wire, wiring, harness, connector, plug, socket, jack, header, terminal, crimp, "
    "ferrule, switch, microswitch, endstop, end stop, sensor, probe, encoder, thermistor, thermocouple, heater, "
    "cartridge, fan, blower, led, lamp, light, display, screen, lcd, camera, power supply, psu, battery, fuse, relay, "
    "resistor, capacitor, diode, transistor, mosfet, regulator, converter, inverter, vfd, transformer, button, "
    "solenoid, card, amplifier, potentiometer, sleeve, sleeving, heat shrink, extension, smoother, breakout, ic, "
    "chip, electronics",
    de="Treiber, Endstufe, Steuerung, Regler, Platine, Kabel, Leitung, Litze, Draht, Stecker, Klemme, Schalter, "
    "Taster, Sensor, Lüfter, Netzteil, Sicherung, Relais, Widerstand, Kondensator, Umrichter, Heizpatrone, Anzeige, "
    "Geber, Karte",
    fr="driver, pilote, contrôleur, carte, câble, fil, connecteur, prise, borne, bornier, interrupteur, capteur, "
    "fin de course, ventilateur, alimentation, fusible, relais, résistance, condensateur, variateur, écran, bouton, "
    "codeur, gaine",
    it="driver, scheda, azionamento, cavo, filo, connettore, morsetto, interruttore, finecorsa, sensore, ventola, "
    "alimentatore, fusibile, relè, resistenza, condensatore, pulsante, schermo",
    es="driver, controlador, controladora, tarjeta, cable, conector, borne, interruptor, final de carrera, sensor, "
    "ventilador, fuente, fusible, relé, resistencia, condensador, pulsador, pantalla, variador",
)

MADE = Words(
    en="mount, cleat, extruder idler, hobbed pulley, path, height, tension, current, setting, mounting, holder, "
    "bracket, support, clamp, clip, tensioner, tightener, housing, cover, cap, case, enclosure, box, guard, shroud, "
    "duct, adapter, adaptor, stop, stopper, damper, dampener, retainer, anchor, lock, arm, lever, body, lid, jig, "
    "template, gauge, block, corner, gusset, brace, joiner, joint, link, grip, gripper, catch, trap, attachment, "
    "fixture, seat, stand, tray, cage, frame, base, flag, protector, keeper, belt guide, cable guide, filament guide, "
    "wire guide, assembly guide, user guide, build guide, label, sticker, manual, carrier",
    de="Halter, Halterung, Aufnahme, Träger, Spanner, Gehäuse, Abdeckung, Deckel, Kappe, Adapter, Anschlag, Dämpfer, "
    "Befestigung, Hebel, Schutz, Verbinder, Schelle, Rahmen, Schloss, Kabelführung, Lehre, Klotz, Block, Anleitung",
    fr="support, bride, fixation, tendeur, boîtier, capot, cache, couvercle, adaptateur, butée, amortisseur, attache, "
    "pince, logement, levier, bras, cadre, châssis, platine, serre, bloqueur, bloc, porte",
    it="supporto, staffa, tenditore, tendicinghia, alloggiamento, coperchio, copertura, adattatore, fermo, blocca, "
    "smorzatore, leva, telaio, blocco, scatola, porta",
    es="soporte, tensor, carcasa, cubierta, tapa, adaptador, tope, amortiguador, abrazadera, sujeción, alojamiento, "
    "palanca, bloque, marco, caja, porta",
)

_HOBBY = "hobby, micro servo, rc servo, dynamixel, sg90, sg92r, mg90, mg90s, mg995, mg996, mg996r, ds3218"

NOUNS = (Words(en=_HOBBY), FASTENERS, MECHANICAL, ELECTRICAL, MADE)

# An English word that is not known but ends so is a noun too: a rail riser is no rail.
DOER = r"(?!.*(?:rubber|fiber|polymer|copper|silver|per|color|for))[a-z]{3,}(?:er|or|ment)s?[0-9]*"

# With one of these it is other goods, whatever it is named after: a printed part, a model's servo, a tool.
TELLTALES = Words(
    en=f"{_HOBBY}, printed, 3d printed, printable, stl, 3mf, scad, dxf, pla, petg, abs, asa, atc, torx",
    de="gedruckt, Druckteil",
    fr="imprimé, imprimée",
    it="stampato, stampata",
    es="impreso, impresa",
)

# They go by one size, so in “20 x 5 mm spacer” the first number is a count.
OF_ONE_SIZE = Words(
    en="spacer, spacers, washer, washers, ball, balls, nut, nuts, collar, collars, standoff, standoffs",
    de="Kugel, Kugeln, Abstandshalter",
    fr="entretoise, entretoises, bille, billes",
    it="distanziale, distanziali, sfera, sfere",
    es="separador, separadores, bola, bolas",
)
ROLES = {"TELLTALE": TELLTALES, "OF_ONE_SIZE": OF_ONE_SIZE}

# Names of the trade, written as a technology's spellings are.
SPELLINGS = (
    r"m(?:[2-8]|[12][024]|16|[12][.,][56])(?:~[x*-]~[0-9]+(?:[.,][0-9]+)?(?:~mm)?){0,2}[a-z]{0,2}",  # M3x8
    r"(?:din|iso|en|uni)[ -]?[0-9]{3,5}",
    r"(?:[fs]|m[fr]|r)?[0-9]{2,5}~(?:zz?|2z|2?rs[h1]?|2rz)(?<![0-9 ][0-9]{2}z)(?<![0-9 ][0-9]{2} z)",  # 608ZZ
    r"(?:f6[0-9]{2}|m[fr][0-9]{2,3})",
    # LM317, which is no bushing.
    r"lm(?:[0-9]{3,5}|35dz| [0-9]{4}| 3[1-9][1-9]| 555| 741)(?![0-9]|~l?~uu|[ /]+[0-9]{3})[a-z]{0,3}",
    r"(?:[ads]ht|[ehmn]dr)~[0-9]{2,3}",  # Sensors and power supplies, one slip away from SHF20 and HGR15.
    r"(?:sk68[0-9]{2}|sk9822|ws28[0-9]{2}b?|rs~(?:232|422|485|[357][0-9]{2})|lrs~[0-9]{2,3}|rs-[0-9]{2,3}-(?:5|12|24|48))",
    r"(?:tmc|drv|tb|uln|esp|stm|atmega)~[0-9]{4}[a-z]{0,2}|esp32|ds18b20|mk[0-9]{1,2}s?|dm~[0-9]{3}[a-z]?",
    r"ssr~[0-9]{2}~(?:[da][ad]?)|[da]c~[0-9]{1,3}~v",
)

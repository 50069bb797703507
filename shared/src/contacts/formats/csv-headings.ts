import { searchWords } from '../search-words';

const HEADINGS = {
  display: `display name, full name, contact name, contact, fn, anzeigename, angezeigter name,
    vollständiger name, kontakt, nom à afficher, nom affiché, nom complet, nombre mostrado,
    nombre para mostrar, nombre completo, nombre y apellidos, nome visualizzato, nome completo,
    nome e cognome, nome de exibição, nome a exibir, nome a mostrar, weergavenaam, volledige naam,
    visningsnamn, visningsnavn, näyttönimi, nazwa wyświetlana, imię i nazwisko, zobrazované jméno,
    отображаемое имя, полное имя, фио, ad soyad, 表示名, 氏名, 姓名, 显示名称, 顯示名稱`,
  // Beside a given name it is the family name, and the other way round.
  name: 'name, nom, nombre, nome, naam, namn, navn, nimi, nazwa, jméno, név, имя, ad, adı, 名前, 이름',
  given: `first name, first, given name, forename, fname, vorname, prénom, primer nombre,
    nombre de pila, primeiro nome, nome próprio, voornaam, förnamn, fornavn, etunimi, imię,
    křestní jméno, keresztnév, utónév, όνομα, 名, 名字`,
  middle: `middle name, additional name, weitere vornamen, zweiter vorname, deuxième prénom,
    segundo nombre, secondo nome, segundo nome, nome do meio, middelste naam, tussenvoegsel,
    mellannamn, mellemnavn, mellomnavn, drugie imię, отчество`,
  family: `last name, last, family name, surname, lname, nachname, familienname, nom de famille,
    apellido, apellidos, cognome, sobrenome, último nome, achternaam, efternamn, efternavn,
    etternavn, sukunimi, nazwisko, příjmení, vezetéknév, фамилия, soyad, soyadı, επώνυμο, 姓, 姓氏, 성`,
  nickname: `nickname, nick, alias, spitzname, surnom, pseudo, apodo, sobrenombre, soprannome,
    alcunha, bijnaam, smeknamn, kaldenavn, kallenavn, lempinimi, pseudonim, přezdívka, псевдоним,
    ニックネーム, 昵称`,
  // A family name in Portugal and a nickname in Brazil.
  familyOrNickname: 'apelido',
  company: `company, company name, organization, organisation, organization name,
    organization 1 name, firma, société, entreprise, empresa, organización, società, azienda,
    organizzazione, organização, bedrijf, organisatie, företag, организация, 会社名, 公司`,
};

/** `addressLabel` is about an address, as Outlook's “E-mail Display Name” is. */
export type Role = keyof typeof HEADINGS | 'address' | 'addressLabel';

function headingKey(heading: string): string {
  return searchWords(heading).replaceAll(' ', '');
}

const ROLES = new Map(
  Object.entries(HEADINGS).flatMap(([role, list]) =>
    list.split(',').map((heading) => [headingKey(heading), role as Role]),
  ),
);

const MAIL_WORDS = `mail, courriel, messagerie, électronique, correo, correio, elettronica, e-post,
  sähköposti, почт, эл. адрес, メール, 邮件, 邮箱, 郵件, 메일`
  .split(',')
  .map(headingKey);
const LABEL = /display|anzeige|angezeigt|affich|mostrar|visualizzato|exib|weergave/;
const NOT_THEIR_ADDRESS = /typ|tipo|label|format|mailing|assistant|manager|spouse|owner/;
const LONGEST_HEADING = 60;

export function headingRole(heading: string): Role | undefined {
  if (heading.length > LONGEST_HEADING || heading.includes('@')) return undefined;
  const key = headingKey(heading);
  if (!MAIL_WORDS.some((word) => key.includes(word))) return ROLES.get(key);
  if (NOT_THEIR_ADDRESS.test(key)) return undefined;
  return LABEL.test(key) ? 'addressLabel' : 'address';
}

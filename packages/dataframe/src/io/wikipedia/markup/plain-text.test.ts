import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { articleOf, recordsOf } from '../articles.js';
import { siteOf } from '../site.js';
import { plainText, tidyExtracted } from './plain-text.js';

const site = siteOf('<namespace key="6">Tiedosto</namespace><namespace key="14">Luokka</namespace>');
const strip = (wikitext) => plainText(wikitext, site, 2020);

describe('markup', () => {
  it.each([
    ["'''Bold''', ''thin'', '''''both''''' and ''Hamlet'''s", "Bold, thin, both and Hamlet's"],
    ["l'''eau'''s and '''Ann''''s", "leaus and Ann's"],
    [
      '[[Otter]]s, [[Lutra|river otters]], [[:Category:Fish]], [[wikt:eel|eel]]',
      'Otters, river otters, Category:Fish, eel',
    ],
    ['[[Halo: Reach]] [[de:Otter]][[zh-min-nan:Thoah]]', 'Halo: Reach'],
    ['A[[Tiedosto:x|thumb|An [[otter]] [http://a.example b]]] b [[luokka:C]][[Immagini:y.JPG|c]]', 'A b'],
    ['See [https://a.example the site][https://b.example], [sic].', 'See the site, [sic].'],
    ['A<ref name="x/y">{{cite|t}}</ref> b<ref name=x /> c<REF>d</REF >.', 'A b c.'],
    ['a<!-- {{ [[ -->b\n<!-- c -->\nd', 'ab d'],
    ["<nowiki>[[a]] ''{{b}}'' <ref> &amp;</nowiki>", "[[a]] ''{{b}}'' <ref> &"],
    [
      '1&nbsp;&lt;&nbsp;2 &ndash; &#x1F600; &amp;amp; &notanentity; R&D',
      '1 < 2 – 😀 &amp; &notanentity; R&D',
    ],
    ['<span style="x">H<sub>2</sub>O</span> 10<sup>-5</sup>, a <b and c> d', 'H2O 10⁻⁵, a <b and c> d'],
    ['Let <math>\\alpha = x_{1}</math> be <math>\\frac{{a}}{b}</math>.', 'Let α = x_1 be.'],
    ['a\n{| class=x\n|-\n| one\nmore\n{|\n| two\n|}\n|}\nb<table><tr><td>c</td></tr></table>', 'a\n\nb'],
    ['{{Infobox\n| a = {{b|[[c]]}}\n}}\n__NOTOC__\nText in __init__.', 'Text in __init__.'],
    ['a\nb\n== One ==\n=== Two ===\n* c\n*# d\n== Notes ==\n{{reflist}}', 'a b\n\nOne\n\nTwo\n\nc\nd'],
    ['-{zh-hans:计算机; zh-hant:電腦;}-和-{于}--{H|zh-cn:甲;zh-tw:乙}--{{{lang|en|PC}}}-', '计算机和于PC'],
    [
      'Otter ({{x}}; {{y}}) is, {{z}}, f() ({{x}}; born 1950, {{y}}) 水獺（{{x}}）',
      'Otter is, f() (born 1950) 水獺',
    ],
    ['It cost $5 (${{inflation|US|5|1900}} today).', 'It cost $5.'],
  ])('%s', (wikitext, text) => expect(strip(wikitext)).toBe(text));

  it.each([
    ['{{convert|57|km|mi}}', '57 kilometres (35 mi)'],
    ['{{convert|1300|mi|km}}', '1,300 miles (2,100 km)'],
    ['{{Convert|10|to|30|km|mi|abbr=on}}', '10 to 30 km (6.2 to 19 mi)'],
    ['{{convert|-40|C}} {{cvt|100|kg|lb|1}}', '−40 °C (−40 °F) 100 kg (220.5 lb)'],
    ['{{convert|5|m|ft|adj=on|sp=us}}', '5-meter (16 ft)'],
    ['{{convert|6|ft|2|in|m}}, {{convert|3|furlong}}', '6 feet 2 inches, 3 furlong'],
    ['{{convert|2|e6acre|km2}}', '2 million acres (8,100 km²)'],
    ["{{lang|fr|''[[eau|l’eau]]''}} {{lang-ru|вода}} {{nowrap|1=a = {{small|b}}}}", 'l’eau вода a = b'],
    ['{{As of|2013|6|8}}, {{as of|2009|lc=y}}', 'As of 8 June 2013, as of 2009'],
    ['{{birth date and age|1950|3|04}}; {{death date|1999|12|1|df=y}}', 'March 4, 1950; 1 December 1999'],
    ['{{circa|1500}}{{snd}}{{frac|1|1|2}} {{formatnum:1234567}}', 'c. 1500 – 1 1/2 1,234,567'],
    ['{{val|6.24|e=18|u=C}} {{nihongo|Throw|投げ|nage}}', '6.24×10¹⁸ C Throw (投げ, nage)'],
    ['{{age|1969|7|20}} years by {{CURRENTYEAR}}', '51 years by 2020'],
    ['{{IPAc-en|ˈ|ɒ|t|ər}} {{IPA-fr|lutʁ}} {{USS|Otter|DE-210}}', '/ˈɒtər/ [lutʁ] USS Otter'],
  ])('%s', (wikitext, text) => expect(strip(wikitext)).toBe(text));

  it.each([
    '{{',
    '{{cite|',
    '}}',
    '[[',
    '[[File:a.png|x',
    ']]',
    '<ref>',
    '<!--',
    '<nowiki>',
    '<math>',
    '{|',
    '-{',
    '<table>',
  ])('keeps the article after a lone %s', (mark) => {
    const text = strip(`First.\n${mark}\nSecond<ref>x</ref> {{y}} [[third]].\n{|\n|z\n|}\nLast.`);
    expect(text.replace(/\s+/g, ' ')).toBe('First. Second third. Last.');
  });

  it('does not pair stray marks across an article', () => {
    expect(strip('A {{ b.\n\nC.\n\nD }} e.')).toBe('A b.\n\nC.\n\nD e.');
    expect(strip('A {{b|c.\n== D ==\nE }} f.')).toMatch(/^A .*c.\n\nD\n\nE f.$/);
    expect(strip('A <!-- b.\n\nC<!-- d -->.')).toBe('A b.\n\nC.');
    expect(strip('A {{ b [[c|d]].')).toBe('A b d.');
  });

  it("tidies WikiExtractor's text", () => {
    expect(tidyExtracted('Otter () is (; born 1950) R&amp;D, f().&lt;templatestyles src="a" /&gt;')).toBe(
      'Otter is (born 1950) R&D, f().',
    );
  });
});

const MARKS =
  `{{ }} {{{ }}} [[ ]] [ ] {| |} | = == -{ }- <!-- --> <ref> </ref> <ref <nowiki> </nowiki> <math> </math>
  <b <table> '' ''' ( ) , * : __ & &# [http://a {{nowrap| {{convert|1| {{convert|1|km| {{coord| {{age| {{val| {{frac}}
  {{as_of| {{sqrt| {{harvnb| {{ipa| {{music| {{constructor| {{x}} [[File:a.png| [[a| 1 a`
    .split(/\s+/)
    .concat(' ', '\n', '\n{|', '\n==');

describe('hostile input', () => {
  it('leaves none of its own marks, and keeps the text on both sides', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...MARKS), { maxLength: 30, size: 'max' }), (marks) => {
        const text = strip(`Before.\n\n${marks.join('')}\n\nAfter.`);
        expect(text).toMatch(/^Before\.[^]*After\.$/);
        expect(text).not.toMatch(/(?!\n)\p{Cc}|undefined|NaN/u);
      }),
      { seed: 3, numRuns: 1500 },
    );
  });

  it('survives any depth of nesting', () => {
    for (const [open, close] of [
      ['{{nowrap|', '}}'],
      ['[[a|', ']]'],
      ['-{', '}-'],
    ])
      expect(strip(`Start ${open.repeat(20_000)}x${close.repeat(20_000)} end`)).toMatch(
        /^Start [^x]{0,2}end$/,
      );
  });

  it('gives any record a whole article, a problem or nothing', () => {
    const parts = `<page>~</page>~<title>T</title>~<title>~<ns>0</ns>~<id>1</id>~<id>x</id>~<revision>
      ~<text>~</text>~<text/>~<![CDATA[~]]>~&#99999999;~&#xD800;~<doc id="1" title="T">~<doc id="~</doc>
      ~{"id":1,"title":"T","text":"~"}~null~\\~a`;
    const texts = fc.array(fc.constantFrom(...parts.split('~')), { maxLength: 20, size: 'max' });
    fc.assert(
      fc.property(texts, fc.constantFrom('xml', 'doc', 'json'), fc.boolean(), (text, form, isCutOff) => {
        for (const { source } of recordsOf(text.join(''), form)) {
          const article = articleOf(source, form, site, isCutOff);
          if (article === undefined || article.problem) continue;
          expect(article).toMatchObject({ id: '1', title: expect.any(String), text: expect.any(String) });
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
